// Turns 64-bit words of any type into unsigned keys of the same order, and back.
#ifndef RF_WORD_ORDER_H
#define RF_WORD_ORDER_H

#include "rangefreq.h"

#define RF_SIGN (UINT64_C(1) << 63)
#define RF_INFINITE UINT64_C(0x7FF0000000000000)
#define RF_NOT_A_NUMBER UINT64_C(0x7FF8000000000000)

static inline uint64_t rf_key_of_word(uint64_t word, rf_word_type type) {
    if (type != RF_DOUBLES)
        return type == RF_SIGNED ? word ^ RF_SIGN : word;
    if ((word & ~RF_SIGN) > RF_INFINITE)
        return RF_NOT_A_NUMBER | RF_SIGN;
    return word > RF_SIGN ? ~word : word | RF_SIGN;
}

static inline uint64_t rf_word_of_key(uint64_t key, rf_word_type type) {
    if (type == RF_UNSIGNED)
        return key;
    return type == RF_DOUBLES && key < RF_SIGN ? ~key : key ^ RF_SIGN;
}

#endif
