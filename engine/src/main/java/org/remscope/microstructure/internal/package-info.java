/**
 * The settings of the sub-stages, and what sister rooms share with them. It uses settings, and the
 * values of microstructure.
 */
package org.remscope.microstructure.internal;
