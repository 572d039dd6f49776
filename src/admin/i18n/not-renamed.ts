/** In these texts "point" means something else: a decimal mark, or the tutorial's own points. */
export const NOT_RENAMED = /\.choices\.point$|\.tutorial\.rate$|^settings\.name\./
