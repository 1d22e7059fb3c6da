// SPDX-FileCopyrightText: Copyright 2026, Contributors to demo
// SPDX-License-Identifier: MIT

package org.example;

import java.io.Serial;
import java.util.Objects;

/** Thrown when the operation is cancelled. */
public class CancelledException extends Exception {

    /** The version of the serialized form. */
    @Serial
    private static final long serialVersionUID = 1L;
    /** The message of every instance. */
    private static final String MESSAGE = "Cancelled.";

    /** Creates the exception without a cause. */
    public CancelledException() {
        super(MESSAGE);
    }

    /**
     * Creates the exception with a cause.
     *
     * @param cause the failure that led to this one
     * @throws NullPointerException if an argument is null
     */
    public CancelledException(Throwable cause) {
        super(MESSAGE, Objects.requireNonNull(cause, "cause"));
    }
}
