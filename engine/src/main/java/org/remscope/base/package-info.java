/** The words that all rooms share: problems, progress, tables, files. It uses messages. */
package org.remscope.base;
