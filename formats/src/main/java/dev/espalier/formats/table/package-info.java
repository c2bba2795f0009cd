/**
 * Reads trees and data from tables. {@link DelimitedText} and {@link AlignedReader} split a
 * file into rows; workbooks and the JSON and XML readers supply rows too.
 *
 * <p>Start with {@link Tables}, which finds the headers and works out how the rows encode a tree. {@link DataTables}
 * reads a table that is to be joined to a tree.
 */
package dev.espalier.formats.table;
