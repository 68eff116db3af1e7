package org.anymark.site.internal.shared;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;

/** A list that, like a {@link DataMap}, knows how each of its items was typed. */
public final class DataList extends AbstractList<Object> implements RandomAccess {
    private final List<Object> stored;
    private final DataView reading;

    public DataList(List<Object> stored, DataView reading) {
        this.stored = stored;
        this.reading = reading;
    }

    /** The items before any {@link DataView}, so some are {@link Unquoted}. */
    public List<Object> stored() {
        return Collections.unmodifiableList(stored);
    }

    DataList readBy(DataView reader) {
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
