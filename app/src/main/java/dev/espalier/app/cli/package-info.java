/**
 * What any command needs: flags, help, messages and exit statuses. Start at {@link Arguments} for what comes in, and
 * at {@link Terminal} for what goes out.
 */
package dev.espalier.app.cli;
