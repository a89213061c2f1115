import type { Plugin } from 'postcss';

declare namespace formsheet {
  interface Options {
    /**
     * Every template and script that writes markup: files, folders or globs, from the working directory.
     * A pattern that starts with `!` leaves files out. `node_modules` is read only where a pattern names it.
     */
    content: string | readonly string[];
    /** Classes and attributes that are in no file, such as `fs-danger` or `data-fs-mark` in markup from a database. */
    keep?: readonly string[] | undefined;
  }
}

/** Removes the selectors that need a Formsheet class or attribute which no template has. */
declare const formsheet: {
  (options?: formsheet.Options): Plugin;
  postcss: true;
};

export = formsheet;
