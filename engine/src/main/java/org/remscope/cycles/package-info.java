/** Sleep cycles, NREM periods and sleep statistics. It uses scoring and recording. */
package org.remscope.cycles;
