/**
 * Turns a sheet of an Excel workbook into the rows of a table.
 *
 * <p>Start with {@link Workbook}, which opens the file and chooses the sheet.
 */
package dev.espalier.formats.workbook;
