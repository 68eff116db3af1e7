package org.anymark.core.internal.base.data;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;

/** A list that, like a {@link DataMap}, knows how each of its items was typed. */
public final class DataList extends AbstractList<Object> implements RandomAccess {
    private final List<Object> stored;
    private final Reading reading;

    DataList(List<Object> stored, Reading reading) {
        this.stored = stored;
        this.reading = reading;
    }

    /** The items before any {@link Reading}, so some are {@link Unquoted}. */
    public List<Object> stored() {
        return Collections.unmodifiableList(stored);
    }

    DataList readBy(Reading reader) {
        return reader == reading ? this : new DataList(stored, reader);
    }

    @Override
    public Object get(int index) {
        return reading.of(stored.get(index));
    }

    @Override
    public int size() {
        return stored.size();
    }
}
