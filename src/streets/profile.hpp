#pragma once

#include <string_view>
#include <vector>

#include "streets/extract.hpp"

namespace sopmv::streets {

/// Words with a space between them.
using Words = std::string_view;

/// Who may use which ways. The three of them stand in profiles.hpp.
struct Profile {
  struct Road {
    Words highways;
    double kilometresAnHour = 0;
  };

  /// The keys that allow or forbid a way for this traveller. The first that is there decides.
  Words ownAccessKeys;
  /// Keys for several kinds of traveller. They come next, and open no way of a closed kind.
  Words sharedAccessKeys;
  /// Values of `highway`. Without speeds a leg is the shortest way, and with them the quickest.
  std::vector<Road> roads;
  /// More values of `highway`, which are closed unless one of its own keys allows them.
  Road signedRoads;
  /// Each `key=value` closes a way in the same manner.
  Words closingTags;
  /// Values of `barrier` on a node. Any other can be passed, unless it is locked or forbidden.
  Words blockingBarriers;
  /// The first that is there decides.
  Words onewayKeys;
  /// Each `key=value` makes a way one-way where none of those keys is there.
  Words onewayTags;
  /// Each `key=value` opens a one-way street in both directions.
  Words contraflowTags;
  /// What braking, looking and turning take at each junction.
  double junctionSeconds = 0;

  bool isTimed() const { return roads.front().kilometresAnHour > 0; }
};

/// "walk", "cycle" or "drive". Throws InputError for another.
const Profile& profileNamed(std::string_view mode);

/// What a profile makes of a way's tags.
struct Passage {
  bool forward = false;
  bool backward = false;
  double kilometresAnHour = 0;
  /// A place may be joined to it: it is no tunnel and no motorway.
  bool hasDoors = false;
  /// If it is a ring, it is the edge of a square.
  bool isArea = false;

  bool isOpen() const { return forward || backward; }
};

Passage passageOf(const Profile& profile, const Tags& way);
bool blocks(const Profile& profile, const Tags& node);

/// Every key that those two read, so that a reader may drop all others.
std::vector<std::string_view> routingKeys();

}  // namespace sopmv::streets
