/**
 * ImageJ's menu commands, one class each, and the open recordings that they work on. It may use
 * every package but cli.
 */
package org.remscope.imagej;
