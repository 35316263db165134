/** Transforms and moving amplitudes: arrays in, arrays out. It uses base. */
package org.remscope.signal;
