/**
 * Makes a new tree from an old one by rerooting, pruning, sorting or folding it.
 *
 * <p>Start with {@link Reshaper}, the only public class. Each kind of change has a class of its own, and all of them
 * build their result with {@code TreeRebuilder}.
 */
package dev.espalier.model.reshape;
