/** The means, tests and comparisons of a study, with the subject as the unit. */
package org.remscope.internal.statistics;
