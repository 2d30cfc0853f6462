import { resolve } from 'node:path';
import { Converter, ReflectionKind } from 'typedoc';
import { listEntries, listPublicPackages } from './workspace.js';

/** Names each module of the reference as a program imports it, rather than by its file. */
export function load({ converter }) {
  const entries = listPublicPackages().flatMap(listEntries);
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = resolve(context.getSymbolFromReflection(reflection).valueDeclaration.fileName);
    reflection.name = entries.find(({ source }) => source === file).specifier;
  });
}
