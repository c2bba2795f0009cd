/**
 * Text utilities that Espalier's own modules share. They are not public API.
 *
 * <p>The classes are independent. Start with {@link Names}, which quotes a user's text in messages.
 */
package dev.espalier.model.text;
