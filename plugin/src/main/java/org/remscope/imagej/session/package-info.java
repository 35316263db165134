/**
 * The open recordings with their edits and tables, and how a command runs on one. It knows no
 * particular command.
 */
package org.remscope.imagej.session;
