/**
 * Turns nodes and edges into a tree, for every format that describes a graph, and reads Mermaid.
 *
 * <p>Start with {@link LinkGraph}, which finds a spanning forest and explains why a graph is not a tree.
 * {@link MermaidReader} is the start for Mermaid.
 */
package dev.espalier.formats.graph;
