// SPDX-FileCopyrightText: Copyright 2026, Contributors to demo
// SPDX-License-Identifier: MIT

package org.example;

import java.util.Objects;
import java.util.StringJoiner;

/**
 * An immutable range.
 *
 * @param <T> the type of {@code low} and {@code high}
 */
public final class Range<T extends Comparable<? super T>> implements Comparable<Range<T>> {

    /** The low. */
    private final T low;
    /** The high. */
    private final T high;

    /**
     * Creates an instance.
     *
     * @param low the low
     * @param high the high
     * @throws NullPointerException if an argument is null
     */
    public Range(T low, T high) {
        this.low = Objects.requireNonNull(low, "low");
        this.high = Objects.requireNonNull(high, "high");
    }

    /**
     * Starts a builder.
     *
     * @param <T> the type of {@code low} and {@code high}
     * @return a new builder
     */
    public static <T extends Comparable<? super T>> Builder<T> builder() {
        return new Builder<>();
    }

    /** Orders by {@code low}, then {@code high}. */
    @Override
    public final int compareTo(Range<T> other) {
        var order = low.compareTo(other.low);
        if (order == 0) order = high.compareTo(other.high);
        return order;
    }

    /** {@return the low} */
    public T low() {
        return low;
    }

    /** {@return the high} */
    public T high() {
        return high;
    }

    @Override
    public boolean equals(final Object obj) {
        if (obj == this) {
            return true;
        }
        if (obj == null || getClass() != obj.getClass()) {
            return false;
        }
        final var o = (Range<?>) obj;
        return Objects.equals(low, o.low) && Objects.equals(high, o.high);
    }

    @Override
    public int hashCode() {
        return Objects.hash(low, high);
    }

    @Override
    public String toString() {
        return new StringJoiner(", ", Range.class.getSimpleName() + '[', "]")
            .add("low=" + low)
            .add("high=" + high)
            .toString();
    }

    /**
     * Collects the values for a new {@code Range}.
     *
     * @param <T> the type of {@code low} and {@code high}
     */
    public static final class Builder<T extends Comparable<? super T>> {

        /** The low. */
        private T low;
        /** The high. */
        private T high;

        /** Only {@code builder()} makes one. */
        private Builder() {}

        /**
         * Sets {@code low}.
         *
         * @param low the low
         * @return this builder
         */
        public Builder<T> low(T low) {
            this.low = Objects.requireNonNull(low, "low");
            return this;
        }

        /**
         * Sets {@code high}.
         *
         * @param high the high
         * @return this builder
         */
        public Builder<T> high(T high) {
            this.high = Objects.requireNonNull(high, "high");
            return this;
        }

        /**
         * Builds an instance from the values so far.
         *
         * @return a new instance
         * @throws NullPointerException if a value that has no default was not set
         */
        public Range<T> build() {
            return new Range<>(low, high);
        }
    }
}
