/**
 * The header of an EDF or BDF file: its fields, and reading and writing them. It uses recording and
 * text.
 */
package org.remscope.edf.internal;
