// SPDX-FileCopyrightText: Copyright 2026, Contributors to demo
// SPDX-License-Identifier: MIT

package org.example;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/**
 * An immutable order.
 *
 * @param id the ID
 * @param items what was bought
 * @param note the note, if any
 */
public record Order(
    UUID id,
    List<String> items,
    Optional<String> note
) {

    /**
     * Checks the components, and copies those that could change.
     *
     * @param id the ID
     * @param items what was bought
     * @param note the note, if any
     * @throws NullPointerException if an argument is null
     */
    public Order {
        Objects.requireNonNull(id, "id");
        items = List.copyOf(Objects.requireNonNull(items, "items"));
        Objects.requireNonNull(note, "note");
    }

    /**
     * Starts a builder.
     *
     * @return a new builder
     */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects the values for a new {@code Order}. */
    public static final class Builder {

        /** The ID. */
        private UUID id;
        /** What was bought. */
        private List<String> items = List.of();
        /** The note, if any. */
        private Optional<String> note = Optional.empty();

        /** Only {@code builder()} makes one. */
        private Builder() {}

        /**
         * Sets {@code id}.
         *
         * @param id the ID
         * @return this builder
         */
        public Builder id(UUID id) {
            this.id = Objects.requireNonNull(id, "id");
            return this;
        }

        /**
         * Sets {@code items}.
         *
         * @param items what was bought
         * @return this builder
         */
        public Builder items(List<String> items) {
            this.items = Objects.requireNonNull(items, "items");
            return this;
        }

        /**
         * Sets {@code note}.
         *
         * @param note the note, if any
         * @return this builder
         */
        public Builder note(String note) {
            this.note = Optional.of(Objects.requireNonNull(note, "note"));
            return this;
        }

        /**
         * Sets {@code note}.
         *
         * @param note the note, if any
         * @return this builder
         */
        public Builder note(Optional<String> note) {
            this.note = Objects.requireNonNull(note, "note");
            return this;
        }

        /**
         * Builds an instance from the values so far.
         *
         * @return a new instance
         * @throws NullPointerException if a value that has no default was not set
         */
        public Order build() {
            return new Order(id, items, note);
        }
    }
}
