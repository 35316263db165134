/** The event database, and sub-stages by query. It uses microstructure. */
package org.remscope.database;
