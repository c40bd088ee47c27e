#include "streets/profile.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

#include "model/input_error.hpp"
#include "streets/profiles.hpp"

namespace sopmv::streets {
namespace {

constexpr double kKilometresAMile = 1.609344;
/// A lower limit is a slip of the mapper.
constexpr int kLeastSpeedLimit = 3;

std::vector<std::string_view> split(std::string_view text, char separator = ' ') {
  std::vector<std::string_view> words;
  while (!text.empty()) {
    const size_t end = std::min(text.find(separator), text.size());
    if (end > 0) words.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return words;
}

bool isAmong(std::string_view word, Words words) {
  const std::vector<std::string_view> all = split(words);
  return std::find(all.begin(), all.end(), word) != all.end();
}

std::string_view keyOf(std::string_view tag) { return tag.substr(0, tag.find('=')); }

bool hasAny(const Tags& tags, Words wanted) {
  const std::vector<std::string_view> all = split(wanted);
  return std::any_of(all.begin(), all.end(), [&](std::string_view tag) {
    return tags[keyOf(tag)] == tag.substr(keyOf(tag).size() + 1);
  });
}

/// Nothing if no key says. Of several values, as in `agricultural;destination`, one may allow.
std::optional<bool> isAllowed(const Tags& tags, Words keys) {
  for (const std::string_view key : split(keys)) {
    std::optional<bool> allowed;
    for (const std::string_view value : split(tags[key], ';')) {
      if (isAmong(value, kAllowing)) return true;
      if (isAmong(value, kForbidding)) allowed = false;
    }
    if (allowed) return allowed;
  }
  return std::nullopt;
}

/// Null if the way is closed.
const Profile::Road* roadOf(const Profile& profile, const Tags& way) {
  const std::optional<bool> own = isAllowed(way, profile.ownAccessKeys);
  if (!own.value_or(isAllowed(way, profile.sharedAccessKeys).value_or(true) &&
                    !hasAny(way, profile.closingTags)))
    return nullptr;
  for (const Profile::Road& road : profile.roads) {
    if (isAmong(way["highway"], road.highways)) return &road;
  }
  const bool isSigned = own && isAmong(way["highway"], profile.signedRoads.highways);
  return isSigned ? &profile.signedRoads : nullptr;
}

std::string_view onewayOf(const Profile& profile, const Tags& way) {
  if (hasAny(way, profile.contraflowTags)) return "no";
  for (const std::string_view key : split(profile.onewayKeys)) {
    if (!way[key].empty()) return way[key];
  }
  return hasAny(way, profile.onewayTags) ? "yes" : "no";
}

double speedOn(const Profile::Road& road, std::string_view maxspeed) {
  int limit = 0;
  std::from_chars(maxspeed.data(), maxspeed.data() + maxspeed.size(), limit);
  if (limit < kLeastSpeedLimit) return road.kilometresAnHour;
  return std::min(road.kilometresAnHour,
                  limit * (maxspeed.ends_with("mph") ? kKilometresAMile : 1));
}

}  // namespace

const Profile& profileNamed(std::string_view mode) {
  if (mode == "walk") return kWalk;
  if (mode == "cycle") return kCycle;
  if (mode == "drive") return kDrive;
  throw InputError("the mode must be walk, cycle or drive");
}

Passage passageOf(const Profile& profile, const Tags& way) {
  const Profile::Road* road = roadOf(profile, way);
  if (road == nullptr) return {};
  const std::string_view oneway = onewayOf(profile, way);
  // The direction of a reversible road depends on the hour, so no plan can rely on it.
  return {.forward = !isAmong(oneway, "-1 reverse reversible"),
          .backward = !isAmong(oneway, "yes true 1 reversible"),
          .kilometresAnHour = speedOn(*road, way["maxspeed"]),
          .hasDoors = !hasAny(way, kDoorlessTags),
          .isArea = way["area"] == "yes"};
}

bool blocks(const Profile& profile, const Tags& node) {
  if (node["barrier"].empty()) return false;
  if (node["locked"] == "yes") return true;
  if (const std::optional<bool> own = isAllowed(node, profile.ownAccessKeys)) return !*own;
  return isAmong(node["barrier"], profile.blockingBarriers) ||
         !isAllowed(node, profile.sharedAccessKeys).value_or(true);
}

std::vector<std::string_view> routingKeys() {
  std::vector<std::string_view> keys = split("highway area maxspeed barrier locked");
  for (const Profile* profile : {&kWalk, &kCycle, &kDrive}) {
    for (const Words words :
         {profile->ownAccessKeys, profile->sharedAccessKeys, profile->closingTags,
          profile->onewayKeys, profile->onewayTags, profile->contraflowTags, kDoorlessTags}) {
      for (const std::string_view word : split(words)) keys.push_back(keyOf(word));
    }
  }
  return keys;
}

}  // namespace sopmv::streets
