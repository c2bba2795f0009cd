/**
 * Puts a finished figure on a sheet, or cuts it into several pages. Start at {@link dev.espalier.picture.page.Sheet}.
 */
package dev.espalier.picture.page;
