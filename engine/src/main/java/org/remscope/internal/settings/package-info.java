/**
 * How a setting is declared, typed and held. Each room declares its own. It uses base and message.
 */
package org.remscope.internal.settings;
