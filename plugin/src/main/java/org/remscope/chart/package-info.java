/**
 * The figures of a night and of a study, and the numbers and words that they share with the
 * reports. It may use the packages below it and the engine.
 */
package org.remscope.chart;
