export { findBrowser, launchBrowser, openPage } from './browser.js';
export { differingShare, pixelAt, savePicture, type Picture } from './picture.js';
export { packageFolder, serve, type Route, type TestServer } from './server.js';
