#pragma once

#include <vector>

#include "streets/network.hpp"

namespace sopmv::streets {

/// By edge: whether it lies on an island. That is a small piece of the network which cannot be
/// both reached from the rest and left again, such as a yard behind a locked gate.
std::vector<bool> findIslands(const Network& network, const Adjacency& outgoing,
                              const Adjacency& incoming);

}  // namespace sopmv::streets
