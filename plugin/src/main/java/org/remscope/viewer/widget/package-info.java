/** The viewer's fonts, colours, buttons and other plain parts. It may use chart's palette. */
package org.remscope.viewer.widget;
