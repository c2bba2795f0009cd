/**
 * Parses bracket notations: Newick, NEXUS, treebanks and S-expressions, and the trees of TeX.
 *
 * <p>Start with {@link NewickParser}. {@link NexusParser} uses it, and both read {@link NewickTokens}.
 * {@link BracketParser} and {@link TexReader} are independent of them.
 */
package dev.espalier.formats.newick;
