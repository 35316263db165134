/**
 * Reading a result folder back, by the declarations that wrote it. It uses export, analysis and the
 * steps.
 */
package org.remscope.internal.store;
