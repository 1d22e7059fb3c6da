// SPDX-FileCopyrightText: Copyright 2026, Contributors to demo
// SPDX-License-Identifier: MIT

package org.example;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Date;
import java.util.Objects;
import java.util.StringJoiner;

/** An immutable clash. */
public final class Clash {

    /** The o. */
    private final String o;
    /** The obj. */
    private final float obj;
    /** The day. */
    private final DayOfWeek day;
    /** The data. */
    private final byte[] data;
    /** The a. */
    private final Date a;
    /** The b. */
    private final java.sql.Date b;

    /**
     * Creates an instance.
     *
     * @param o the o
     * @param obj the obj
     * @param day the day
     * @param data the data
     * @param a the a
     * @param b the b
     * @throws NullPointerException if an argument is null
     */
    public Clash(String o, float obj, DayOfWeek day, byte[] data, Date a, java.sql.Date b) {
        this.o = Objects.requireNonNull(o, "o");
        this.obj = obj;
        this.day = Objects.requireNonNull(day, "day");
        this.data = Arrays.copyOf(Objects.requireNonNull(data, "data"), data.length);
        this.a = new Date(Objects.requireNonNull(a, "a").getTime());
        this.b = new java.sql.Date(Objects.requireNonNull(b, "b").getTime());
    }

    /** {@return the o} */
    public String o() {
        return o;
    }

    /** {@return the obj} */
    public float obj() {
        return obj;
    }

    /** {@return the day} */
    public DayOfWeek day() {
        return day;
    }

    /** {@return the data} */
    public byte[] data() {
        return Arrays.copyOf(data, data.length);
    }

    /** {@return the a} */
    public Date a() {
        return new Date(a.getTime());
    }

    /** {@return the b} */
    public java.sql.Date b() {
        return new java.sql.Date(b.getTime());
    }

    @Override
    public boolean equals(final Object obj) {
        if (obj == this) {
            return true;
        }
        if (obj == null || getClass() != obj.getClass()) {
            return false;
        }
        final var o = (Clash) obj;
        return Objects.equals(this.o, o.o)
            && Float.compare(this.obj, o.obj) == 0
            && day == o.day
            && Arrays.equals(data, o.data)
            && Objects.equals(a, o.a)
            && Objects.equals(b, o.b);
    }

    @Override
    public int hashCode() {
        return Objects.hash(o, obj, day, Arrays.hashCode(data), a, b);
    }

    @Override
    public String toString() {
        return new StringJoiner(", ", Clash.class.getSimpleName() + '[', "]")
            .add("o='" + o + '\'')
            .add("obj=" + obj)
            .add("day=" + day)
            .add("data=" + Arrays.toString(data))
            .add("a=" + a)
            .add("b=" + b)
            .toString();
    }
}
