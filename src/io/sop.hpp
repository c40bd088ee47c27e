#pragma once

#include <string>
#include <string_view>

#include "model/instance.hpp"

namespace sopmv {

/// The version of our additions to the .sop format, written as SOPMV_FORMAT.
inline constexpr int kSopFormatVersion = 1;

/// Reads the bytes of a .sop file. The instance is free of defects; otherwise InputError names
/// the line and the cause.
Instance readSop(std::string_view bytes);

/// Text that readSop reads back as the same instance.
std::string writeSop(const Instance& instance);

}  // namespace sopmv
