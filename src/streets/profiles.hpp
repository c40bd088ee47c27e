#pragma once

#include "streets/profile.hpp"

// The rules of each way to travel, in OpenStreetMap's tags. Profile explains the fields.
namespace sopmv::streets {

inline const Profile kWalk{
    .ownAccessKeys = "foot",
    .sharedAccessKeys = "access",
    .roads = {{"footway pedestrian path steps corridor elevator platform track"},
              {"living_street residential service unclassified road"},
              {"tertiary tertiary_link secondary secondary_link primary primary_link"},
              {"trunk trunk_link"}},
    .signedRoads = {"cycleway bridleway busway motorway motorway_link"},
    .closingTags =
        "motorroad=yes sac_scale=alpine_hiking sac_scale=demanding_alpine_hiking "
        "sac_scale=difficult_alpine_hiking",
    .blockingBarriers = "wall city_wall retaining_wall fence hedge debris",
    .onewayKeys = "oneway:foot",
    .onewayTags = "",
    .contraflowTags = "",
};

inline const Profile kCycle{
    .ownAccessKeys = "bicycle",
    .sharedAccessKeys = "vehicle access",
    .roads = {{"cycleway path track"},
              {"living_street residential service unclassified road"},
              {"tertiary tertiary_link secondary secondary_link primary primary_link"},
              {"trunk trunk_link"}},
    .signedRoads = {"footway pedestrian steps platform bridleway busway motorway motorway_link"},
    .closingTags =
        "motorroad=yes sac_scale=demanding_mountain_hiking sac_scale=alpine_hiking "
        "sac_scale=demanding_alpine_hiking sac_scale=difficult_alpine_hiking",
    .blockingBarriers =
        "wall city_wall retaining_wall fence hedge debris "
        "stile turnstile full-height_turnstile kissing_gate",
    .onewayKeys = "oneway:bicycle oneway",
    .onewayTags = "junction=roundabout junction=circular highway=motorway",
    .contraflowTags =
        "cycleway=opposite cycleway=opposite_lane cycleway=opposite_track "
        "cycleway:left=opposite_lane cycleway:right=opposite_lane "
        "cycleway:left=opposite_track cycleway:right=opposite_track",
};

// A speed is the usual one on an empty road. A lower `maxspeed` replaces it.
inline const Profile kDrive{
    .ownAccessKeys = "motorcar motor_vehicle",
    .sharedAccessKeys = "vehicle access",
    .roads = {{"motorway", 105},
              {"trunk", 80},
              {"primary", 65},
              {"secondary", 55},
              {"motorway_link", 55},
              {"tertiary trunk_link", 45},
              {"unclassified primary_link secondary_link tertiary_link", 40},
              {"residential road", 30},
              {"living_street service", 15},
              {"track", 8}},
    .signedRoads = {"pedestrian busway", 8},
    .closingTags = "service=emergency_access tracktype=grade4 tracktype=grade5",
    .blockingBarriers =
        "wall city_wall retaining_wall fence hedge debris "
        "stile turnstile full-height_turnstile kissing_gate "
        "bollard block planter chain log jersey_barrier cycle_barrier "
        "motorcycle_barrier bus_trap sump_buster",
    .onewayKeys = "oneway:motorcar oneway:motor_vehicle oneway",
    .onewayTags = "junction=roundabout junction=circular highway=motorway",
    .contraflowTags = "",
    .junctionSeconds = 1,
};

// Values of the access keys. Any other, such as `unknown`, says nothing.
inline constexpr Words kAllowing =
    "yes designated official permissive public destination customers dismount";
inline constexpr Words kForbidding =
    "no private permit delivery agricultural forestry emergency military psv bus use_sidepath";

/// No place is joined to a way with one of these: it cannot be entered from beside it.
inline constexpr Words kDoorlessTags =
    "tunnel=yes tunnel=culvert tunnel=avalanche_protector location=underground "
    "highway=motorway highway=motorway_link motorroad=yes";

}  // namespace sopmv::streets
