/** What the doors and a batch settle before an analysis. It uses scoring and recording. */
package org.remscope.analysis.internal;
