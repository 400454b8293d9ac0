package agon.solver.core.internal;

import java.util.Arrays;

/** A growing list of unboxed integers; also a stack. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + (size >> 1));
        }
        items[size++] = item;
    }

    /** Makes room for that many items at once, which spares the copies of growing step by step. */
    public void reserve(int capacity) {
        if (capacity > items.length) {
            items = Arrays.copyOf(items, capacity);
        }
    }

    public int last() {
        return items[size - 1];
    }

    public int removeLast() {
        return items[--size];
    }

    public void growTo(int newSize, int filler) {
        while (size < newSize) {
            add(filler);
        }
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** The items, cut or padded with zeros to the given length. */
    public int[] toArray(int length) {
        int[] array = new int[length];
        System.arraycopy(items, 0, array, 0, Math.min(size, length));
        return array;
    }
}
