/**
 * What a measure is: a step that works on a night, and declares its settings, tables and layers. It
 * uses the methods' values (bouts, cycles), and knows no step.
 */
package org.remscope.internal.step;
