/**
 * The values that a tree's nodes have, by name, and the selectors that find nodes by them.
 *
 * <p>Start with {@link Fields}, which looks up a {@link Field} and evaluates selectors. {@link DataTable} adds fields
 * from a separate table.
 */
package dev.espalier.model.data;
