/** What scripts add to the site. The library has none, and no example depends on this. */
import { startBuilder } from './builder/builder.ts';
import { startCopyButtons } from './copy.ts';
import { startViewer } from './fit-frame.ts';
import { startPicture } from './fit-picture.ts';
import { keepWidth } from './keep-width.ts';
import { startSearch } from './search/dialog.ts';
import { linkStarterToSite } from './starter.ts';

startCopyButtons();
startSearch();
keepWidth();
document.querySelectorAll<HTMLIFrameElement>('.viewer-frame[src]').forEach(startViewer);
document.querySelectorAll<HTMLElement>('.tile-picture > *').forEach(startPicture);
document.querySelectorAll('.starter').forEach(linkStarterToSite);
if (document.querySelector('.builder')) startBuilder();
