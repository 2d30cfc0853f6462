/** An address fit for a message: without its user, password, Mapbox tokens and the values of its query. */
export function redact(address: string): string {
  return address
    .replace(/^data:.*/s, 'data:…')
    .slice(0, 500)
    .replace(/\/\/[^/?#]*@/g, '//')
    .replace(/[?#].*/s, (query) => query.replace(/([?&#])([^=&#]*=)?[^&#]*/g, '$1$2…'))
    .replace(/\b[pst]k\.[\w-]+\.[\w-]+/g, '…');
}
