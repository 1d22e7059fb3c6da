// SPDX-FileCopyrightText: Copyright 2026, Contributors to demo
// SPDX-License-Identifier: MIT

package org.example;

import java.io.Serial;
import java.util.Objects;

/** No saved game has that name. */
public final class SaveNotFoundException extends SavedGameException {

    /** The version of the serialized form. */
    @Serial
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception without a cause.
     *
     * @param name the name that the player gave the game
     * @throws NullPointerException if an argument is null
     */
    public SaveNotFoundException(String name) {
        super(buildMessage(name), name);
    }

    /**
     * Creates the exception with a cause.
     *
     * @param name the name that the player gave the game
     * @param cause the failure that led to this one
     * @throws NullPointerException if an argument is null
     */
    public SaveNotFoundException(String name, Throwable cause) {
        super(buildMessage(name), name, cause);
    }

    /**
     * Builds the message.
     *
     * @param name the name that the player gave the game
     * @return the message
     */
    private static String buildMessage(String name) {
        return "No game is saved as '" + name + "'.";
    }

    @Override
    public boolean equals(final Object obj) {
        if (obj == this) {
            return true;
        }
        if (obj == null || getClass() != obj.getClass()) {
            return false;
        }
        final var o = (SaveNotFoundException) obj;
        return Objects.equals(name(), o.name());
    }

    @Override
    public int hashCode() {
        return Objects.hash(name());
    }
}
