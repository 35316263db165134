/**
 * The window of one recording: its bars, menus, dialogs and overview. It may use the packages below
 * it, chart and the engine, but not ImageJ.
 */
package org.remscope.viewer;
