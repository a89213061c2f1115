/** The site's one script. The library has none, and no example depends on this. */
import { startBuilder } from './builder.ts';
import { startCopyButtons } from './copy.ts';

startCopyButtons();
if (document.querySelector('.builder')) startBuilder();
