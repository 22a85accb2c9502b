#pragma once

namespace bezout {
__extension__ typedef __int128 int128;
}
