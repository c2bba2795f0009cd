/**
 * Checks drawings against their guarantees, measures them, and tests plugins.
 *
 * <p>Start at {@link Verifier}, which maps each guarantee to its check; every check reads the drawing through
 * {@code DownwardView}. {@link Metrics} measures a drawing. Plugin authors run {@link LayoutContract},
 * {@link ReaderContract} or {@link RendererContract}, and get test trees from {@link TreeKind} and {@link TestTrees}.
 */
package dev.espalier.verify;
