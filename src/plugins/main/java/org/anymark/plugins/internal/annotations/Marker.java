package org.anymark.plugins.internal.annotations;

/**
 * A number in a comment, which points at an item of the list below the code.
 *
 * @param start the index in the code of the text that the marker replaces
 * @param end the index after that text
 * @param line counted from 0
 */
record Marker(int number, int start, int end, int line) {}
