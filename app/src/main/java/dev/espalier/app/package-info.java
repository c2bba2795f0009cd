/**
 * The {@code espalier} command. Start at {@link Main}, which picks a command and runs it. Each of the packages {@code
 * view}, {@code commands}, {@code plugins} and {@code cli} uses only those after it in this list.
 */
package dev.espalier.app;
