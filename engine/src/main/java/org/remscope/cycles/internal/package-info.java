/** The settings of the sleep cycles. It uses settings, and the values of cycles and scoring. */
package org.remscope.cycles.internal;
