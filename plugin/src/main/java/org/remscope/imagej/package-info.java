/**
 * The commands that open, analyze and save, one class each, and the ways in for Fiji and for macros
 * without a display. It may use every package but cli.
 */
package org.remscope.imagej;
