/**
 * Reads trees and data from tables. {@link DelimitedText}, {@link AlignedReader} and {@link WorkbookReader} split a
 * file into rows; the JSON and XML readers supply rows too.
 *
 * <p>Start with {@link Tables}, which finds the headers and works out how the rows encode a tree. {@link DataTables}
 * reads a table that is to be joined to a tree.
 */
package dev.espalier.formats.table;
