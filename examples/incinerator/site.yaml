# The land and those who live on it. Positions are metres east and north of the origin. All is invented unless marked.

origin: {latitude: 35.61, longitude: 140.20} # of east_m = 0, north_m = 0 (published)
base_map: # lies under every map (synthetic). Tiles downloaded from GSI (地理院タイル) are given in the same way.
  tiles: base_map.zip
  credit: {ja: 作成例用に描いた架空の地図, en: invented for this example}

site:
  boundary: [[-170, -90], [110, -90], [110, 60], [40, 130], [-170, 130]]
  boundary_points: # beside the maximum, which is always sought
    - {id: K1, name: {ja: 北側敷地境界, en: North boundary}, east_m: -70, north_m: 130}
    - {id: K2, name: {ja: 東側敷地境界, en: East boundary}, east_m: 110, north_m: -30}
    - {id: K3, name: {ja: 南側敷地境界, en: South boundary}, east_m: -60, north_m: -90}

ground:
  vibration: {damping_per_m: 0.01} # α; `spreading` is 0.75 if left out

zones: # every limit follows from the zone that a place lies in
  - id: housing
    name: {ja: 第一種住居地域, en: Category I residential zone}
    outline: [[-3000, 130], [40, 130], [110, 60], [3000, 60], [3000, 3000], [-3000, 3000]]
    noise: {type: B, request_zone: b}
    vibration: {request_zone: 1}
    shadow: {use: mixed, limit_class: 1, plane_m: 4}
  - id: industrial # with no outline, it takes the rest, and so the site
    name: {ja: 準工業地域, en: Quasi-industrial zone}
    noise: {type: C, request_zone: c}
    vibration: {request_zone: 2}
    shadow: {use: mixed, limit_class: 2, plane_m: 4}
    factory_noise: # the prefecture or the city sets these within a national range, against which they are checked
      zone: 3
      morning: {hours: 6-8, limit_db: 60}
      day: {hours: 8-19, limit_db: 65}
      evening: {hours: 19-22, limit_db: 60}
      night: {hours: 22-6, limit_db: 50}
      source: &notice {ja: みどり野市告示（架空）, en: Notice of the City of Midorino (fictional)}
    factory_vibration:
      zone: 2
      day: {hours: 8-19, limit_db: 65}
      night: {hours: 19-8, limit_db: 60}
      source: *notice
    odour:
      index: 16 # published
      intensity: 2.5 # every substance at this odour intensity (published)
      substances_for_reference: true # the index is what binds here
      source: *notice

receptors: # at 1.5 m unless height_m is given. One that was not surveyed takes the nearest quiet survey point.
  - {id: H1, name: {ja: 西側住宅, en: West house}, kind: house, east_m: -200, north_m: 105}
  - {id: H2, name: {ja: 北側保育所, en: Nursery}, kind: nursery, east_m: -60, north_m: 155}
  - {id: H3, name: {ja: 北東側集合住宅, en: North-east flats}, kind: flats, dwellings: 18, east_m: 90, north_m: 125}
  - {id: H4, name: {ja: 東側住宅, en: East house}, kind: house, east_m: 200, north_m: 20, road: midorino}
  - {id: H5, name: {ja: 南東側住宅, en: South-east house}, kind: house, east_m: 150, north_m: -55}
  - {id: H6, name: {ja: 東側集合住宅, en: East flats}, kind: flats, dwellings: 12, east_m: 330, north_m: -105}
  - {id: R1, name: {ja: 北側住宅地, en: North housing}, kind: house, east_m: 0, north_m: 1000}
  - {id: R2, name: {ja: 若葉小学校, en: Wakaba School}, kind: school, east_m: -400, north_m: 1000}
  - {id: R3, name: {ja: 南東側集落, en: South-east village}, kind: house, east_m: 1500, north_m: -1500}
  - {id: R4, name: {ja: 市民病院, en: City Hospital}, kind: hospital, east_m: -1800, north_m: -700}

left_out: # the report prints each reason
  - receptors: [R1, R2, R3, R4]
    of: [air.dust, noise, vibration, low_frequency, sunlight, tv]
    reason:
      ja: いずれも対象事業実施区域から800m以上離れており、より近い地点で影響を把握できるためである。
      en: Each is over 800 m from the site, and nearer places show the impact.
  - receptors: [H6]
    of: [noise.construction]
    reason:
      ja: 敷地境界からの距離が予測式の適用範囲を超えており、より近い地点で影響を把握できるためである。
      en: It lies beyond the range of the formula, and nearer places show the impact.

survey_points: # shared by the surveys of noise and vibration
  - {id: S1, name: {ja: 県道沿道, en: Roadside}, east_m: 260.4, north_m: 120, road: midorino}
  - {id: S2, name: {ja: 敷地北側, en: North of the site}, east_m: -60, north_m: 140}

roads:
  - id: midorino
    name: {ja: 県道みどり野線, en: Midorino Road}
    path: [[55, -462], [477, 698]] # its cross-section is in the middle. Left and right are as seen along it.
    trunk: true # as a prefectural road is
    width_m: 7 # of the carriageway
    left_boundary_m: 6 # from the centre of the carriageway
    right_boundary_m: 6
    speed_km_h: 40
    lanes: # `up` and `down` take the traffic that tables call 上り and 下り
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.75, width_m: 3.5}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.75, width_m: 3.5}
    general_traffic: T1
    construction_traffic: {counts: construction_vehicles.csv}
    operation_traffic: {counts: waste_trucks.csv}
    air: {land_use: suburban, weather_station: site} # a road needs hourly wind
    noise: {flow: non_steady} # it has signals
    vibration: {pavement: asphalt, roughness_mm: 5, ground: clay}

traffic: # hourly counts by direction and class
  - id: T1
    counts: traffic.csv # the two-way totals are published; the split by direction and the speeds are invented
    period: {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
    source:
      ja: 作成例用の値（断面交通量は他の地域の公表値、方向別の配分及び走行速度は架空）
      en: "For this example: the totals are published for another road, and the split by direction and the speeds invented"
    # From the road census instead:
    #   counts: zkntrf13.csv
    #   census: {code: 13000, section: 10}
